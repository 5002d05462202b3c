import sys

from tsp_ui.cli import main

sys.exit(main())
