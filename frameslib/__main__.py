"""`python -m frameslib` is the `frameslib` command."""

from frameslib.cli import main

raise SystemExit(main())
