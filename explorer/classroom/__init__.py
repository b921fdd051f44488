"""What a teacher hands out, and the marking of what comes back."""
