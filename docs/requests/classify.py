"""Classifies a published image with OWSLib, and saves the map and the report in the current folder.

Usage: python3 classify.py http://localhost:8080/geoserver demo:image demo:training
"""

import sys

from owslib.wps import ComplexDataInput, WebProcessingService, monitorExecution

server, image, labels = sys.argv[1:]
coverage = "http://geoserver/wcs?service=WCS&version=2.0.1&request=GetCoverage&coverageId=" + image.replace(":", "__")
features = "http://geoserver/wfs?service=WFS&version=1.0.0&request=GetFeature&typeName=" + labels

job = WebProcessingService(server + "/wps", skip_caps=True).execute(
    "mlr:Classify",
    inputs=[
        ("data", ComplexDataInput(coverage, mimeType="image/tiff")),
        ("training", ComplexDataInput(features, mimeType="text/xml")),
        ("outputs", "classified,report,summary"),
    ],
    output=[("classified", True, "image/tiff"), ("report", True, "text/html"), ("summary", False)],
)
monitorExecution(job, sleepSecs=1)
if not job.isSucceded():
    sys.exit("\n".join(error.text for error in job.errors))

results = {output.identifier: output for output in job.processOutputs}
for identifier, name in ("classified", "map.tif"), ("report", "report.html"):
    with open(name, "wb") as file:
        file.write(results[identifier].retrieveData())
print(results["summary"].data[0])
