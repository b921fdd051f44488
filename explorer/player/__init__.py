"""The player: plain JavaScript that restyles one drawing, step by step. It knows no graph theory."""
