"""Preview the built site in a browser, on this machine only."""

import argparse
import contextlib
from pathlib import Path

from linguide.console import YES

EXAMPLE = "linguide serve --port 8000"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--site",
        "--out",
        type=Path,
        default=Path("site"),
        metavar="DIR",
        help="the folder that `build` wrote (default: ./site)",
    )
    parser.add_argument("--port", type=int, default=8000, help="default: 8000; 0 takes a free one")


def run(args: argparse.Namespace) -> int:
    from site_src.server import LOOPBACK, make_server

    with make_server(args.site.resolve(), args.port) as server:
        print(f"Open http://{LOOPBACK}:{server.server_port}/ (Ctrl+C stops)", flush=True)
        with contextlib.suppress(KeyboardInterrupt):
            server.serve_forever()
    return YES
