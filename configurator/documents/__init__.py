"""PDFs: quotes and data sheets."""
