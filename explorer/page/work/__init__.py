"""What visitors share: the cache, and the worker processes."""
