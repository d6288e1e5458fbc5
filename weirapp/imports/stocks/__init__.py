"""Reading the files of stock separation."""
