"""What every page shares: the home page, error pages, language and unit switches, template tags."""
