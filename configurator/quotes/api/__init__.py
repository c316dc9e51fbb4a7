"""The quote routes that guests and customers use."""
