"""Tests in a real QGIS with no screen and a profile of its own. They are skipped where Python has no QGIS."""

import atexit
import os
import shutil
import sys
import tempfile
import unittest
from pathlib import Path


def _start_qgis() -> object:
    profile = tempfile.mkdtemp(prefix="geomlr-qgis-")
    atexit.register(shutil.rmtree, profile, ignore_errors=True)
    os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=profile, XDG_CONFIG_HOME=profile)
    os.environ.update(XDG_RUNTIME_DIR=profile, PROJ_NETWORK="OFF")
    try:
        from qgis.core import QgsApplication
    except ImportError as error:
        raise unittest.SkipTest(f"{sys.executable} has no QGIS") from error

    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    from geomlr import classFactory

    Processing.initialize()
    plugin = classFactory(None)
    plugin.initProcessing()
    atexit.register(application.exitQgis)
    return application, plugin


_running = _start_qgis()
