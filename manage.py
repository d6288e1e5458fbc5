#!/usr/bin/env python
from weirapp.cli import main

if __name__ == "__main__":
    main()
