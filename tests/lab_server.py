"""Run `frameslib lab` on a free loopback port, with settings of its own, for as long as a test needs it."""

import json
import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from jupyter_server.serverapp import list_running_servers


def _announcement(server, runtime):
    """Wait until the server listens, and give what it wrote of itself. None if it stops or takes over a minute."""
    for _ in range(600):
        if server.poll() is not None:
            break
        for about in list_running_servers(runtime):
            with suppress(ConnectionRefusedError):  # Jupyter lists itself before it opens its port
                socket.create_connection(("127.0.0.1", about["port"])).close()
                return about
        time.sleep(0.1)
    return None


@contextmanager
def running_lab(folder, theme="JupyterLab Light"):
    """Yields the server's address and its token."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory() as home, open(Path(home, "log"), "w+") as log:
        settings = Path(home, "config/lab/user-settings/@jupyterlab/apputils-extension")
        settings.mkdir(parents=True)
        (settings / "themes.jupyterlab-settings").write_text(json.dumps({"theme": theme}))
        (settings / "notification.jupyterlab-settings").write_text('{"fetchNews": "false", "checkForUpdates": false}')
        own = {"JUPYTER_RUNTIME_DIR": f"{home}/run", "JUPYTER_CONFIG_DIR": f"{home}/config", "JUPYTER_DATA_DIR": home}
        command = [sys.executable, "-m", "frameslib", "lab", str(folder), "--no-browser", f"--port={port}"]
        command.append("--ip=127.0.0.1")
        command.append("--LabApp.extension_manager=readonly")  # which asks no registry for a list of extensions
        server = subprocess.Popen(command, env=os.environ | own, stdout=log, stderr=log)
        try:
            about = _announcement(server, own["JUPYTER_RUNTIME_DIR"])
            assert about, Path(log.name).read_text()
            assert about["hostname"] == "127.0.0.1" and about["token"]
            yield about["url"], about["token"]
        finally:
            server.terminate()
            server.wait(30)
