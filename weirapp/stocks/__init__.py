"""The records behind stock separation: stocks, scales, shares, age samples, catches and releases."""
