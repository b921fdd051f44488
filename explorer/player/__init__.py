"""Plain JavaScript that restyles one drawing at each step, and knows no graph theory."""
