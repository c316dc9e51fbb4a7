"""What a visitor pays, and importing price lists."""
