"""Numbered variants on paper, and as a bank of questions."""
