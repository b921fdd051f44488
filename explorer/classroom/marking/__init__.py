"""From a class's table of codes and links to its marks."""
