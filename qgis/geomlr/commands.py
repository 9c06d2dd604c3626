"""The table of algorithms and their parameters. A test compares it with the command line's options.

Parameter names are a promise, since saved models and scripts hold them.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

from . import styles
from .parameters import (
    Choice,
    Extent,
    Features,
    Field,
    File,
    Files,
    Folder,
    Layers,
    Number,
    Output,
    Parameter,
    Raster,
    RasterOutput,
    Switch,
    Text,
    VectorOutput,
)


@dataclass(frozen=True)
class Command:
    """`needs` lists flags that several parameters can give, of which one must be set."""

    name: str
    title: str
    help: str
    parameters: tuple[Parameter, ...]
    needs: tuple[str, ...] = ()
    next_step: str = ""


# The options that no dialog has, with the words for them in a message if QGIS has its own place for them.
OUTSIDE_THE_DIALOG = {
    "labels-crs": "Layer > Set CRS of Layer(s):",
    "encoding": "the encoding in Layer Properties > Source:",
    "layer-name": "the Layers panel",
    **dict.fromkeys(("help", "messages", "quiet", "timings", "port", "no-browser"), ""),
}

_JSON = "JSON files (*.json)"
_HTML = "HTML files (*.html)"

# fmt: off
_IMAGE = (
    Parameter("INPUT", "", "Image", Layers(rasters_only=True), advanced=False,
              help="One raster layer or several, such as bands, dates or an elevation model."),
)
_SCENE = (
    Parameter("PRODUCTS", "", "Product files, in place of the image", Files(), advanced=False,
              help="Sensor products as downloaded: zip or tar files, metadata files or STAC items. "
                   "If you choose layers too, all are used."),
    Parameter("PRODUCT_FOLDER", "", "Product folder, in place of the image", Folder(), advanced=False),
    Parameter("EXTENT", "area", "Only this extent", Extent(), advanced=False,
              help="Such as that of the map canvas or of a layer. Labels outside it still count."),
    Parameter("AREA", "area", "Only these polygons", Features(polygons_only=True), help="In place of an extent."),
    Parameter("RESOLUTION", "resolution", "Pixel size", Number(),
              help="In the image's units. If not set: that of its finest band."),
    Parameter("MOSAIC", "mosaic", "Join the images side by side", Switch(), help="Even if they overlap."),
    Parameter("STACK", "stack", "Stack the images as bands", Switch(), help="Even if they cover different ground."),
    Parameter("NO_CLOUD_MASK", "no-cloud-mask", "Keep cloudy pixels", Switch()),
    Parameter("NODATA", "nodata", "No-data value of the image", Text(),
              help="In place of what the files say: a number, or none."),
)

_CLASSES = Parameter("CLASSES", "classes", "Class table", File("CSV files (*.csv)"),
                     help="A CSV with the columns code, name and, if you like, colour.")
_READING = (
    _CLASSES,
    Parameter("LABELS_NODATA", "labels-nodata", "Value that means “no label”", Text(),
              help="A number, a name or a colour; several with commas; or none."),
)

_LABELS = Parameter("LABELS", "training", "Labels", Features(), advanced=False,
                    help="Polygons, lines or points, each with its class. Unsaved edits count.")
_FIELD = Parameter("FIELD", "field", "Class field", Field("LABELS"), advanced=False,
                   help="If empty: the field called class, or else the one plausible field.")
_ALL_LABELS = (
    _LABELS,
    _FIELD,
    Parameter("MORE_LABELS", "training", "More labels, such as answered points", Layers(), advanced=False,
              help="Further vector layers, or rasters of classes."),
    *_READING,
)
_TRAINING = (
    *_ALL_LABELS,
    Parameter("GROUP", "group", "Field that groups labels", Text(),
              help="Labels that share its value are left out together. If empty: tight clusters of points. Or none."),
)

_SPATIAL = (
    Parameter("SPATIAL", "spatial", "Spatial prior", Choice("map", "mpm", "none"),
              help="How neighbours are made to agree: map (graph cuts), mpm (belief propagation) or none."),
    Parameter("MU", "mu", "Smoothness", Number(), help="The cost of two neighbours that differ. More is smoother."),
    Parameter("NEIGHBORS", "neighbors", "Neighbours of a pixel", Choice("4", "8")),
)

_SEED = Parameter("SEED", "seed", "Random seed", Number(whole=True))
_BANDS = Parameter("BANDS", "bands", "Bands to use", Text(), help="Such as 1-5,7. If empty: all that carry data.")
_METHOD = (
    _BANDS,
    *_SPATIAL,
    _SEED,
    Parameter("METHOD", "method", "Method",
              Choice("auto", "mlr", "graph", "subspace", "soft", "em", "self", "svm", "svm-self"),
              help="The default is auto, which needs no settings. The others are published methods."),
    Parameter("CRITERION", "criterion", "Criterion for picking pixels",
              Choice("variance", "random", "entropy", "bt", "mbt", "ms", "mi", "neqb")),
    Parameter("UNLABELED", "unlabeled", "Unlabelled pixels (published methods)", Number(whole=True)),
    Parameter("KERNEL", "kernel", "Kernel (published methods)", Choice("rbf", "linear")),
    Parameter("SIGMA", "sigma", "Kernel width (published methods)", Number()),
    Parameter("LAMBDA", "lambda", "Sparsity (published methods)", Number()),
    Parameter("HARD_LABELS", "hard-labels", "Round soft labels (method soft)", Switch()),
)

_RUNNING = (
    Parameter("THREADS", "threads", "Threads", Number(whole=True, least=1), help="If not set: one a core."),
    Parameter("DEBUG", "debug", "Log a stack trace with an error", Switch()),
)

_REPORT = Parameter("REPORT", "report", "Report", Output(_HTML, by_default=True), advanced=False)
_MAP = (
    Parameter("REJECT", "reject", "Least confidence", Number(most=1),
              help="From 0 to 1. Pixels with a lower confidence stay unclassified."),
    Parameter("MIN_PIXELS", "min-pixels", "Smallest polygon, in pixels", Number(whole=True, least=1),
              help="In the polygons, smaller patches join a neighbour. The raster is unchanged."),
    Parameter("OUTPUT", "output", "Map", RasterOutput(by_default=True, style=styles.land_cover), required=True),
    _REPORT,
    Parameter("CONFIDENCE", "confidence", "Confidence", RasterOutput(style=styles.probability),
              help="The probability of each pixel's mapped class."),
    Parameter("PROBABILITIES", "probabilities", "Probabilities", RasterOutput(style=styles.probability),
              help="One band a class."),
    Parameter("POLYGONS", "polygons", "Map as polygons", VectorOutput(style=styles.polygons)),
)

_UNFAMILIAR = Parameter("UNFAMILIAR", "unfamiliar", "Unfamiliar ground", RasterOutput(style=styles.unfamiliar),
                        help="From 0 to 1, how unlike every label a pixel is.")

_ACCURACY = (
    Parameter("ACCURACY_LAYER", "layer", "Reference, right and wrong", VectorOutput(style=styles.accuracy),
              help="Each reference feature, with what the map says of it."),
    Parameter("JSON", "json", "Accuracy as JSON", Output(_JSON)),
)

_A_MAP = Parameter("INPUT", "", "Map", Raster(), required=True, help="A classified raster, from any tool.")

PAGE_LABELS = replace(_LABELS, label="Labels so far")
PAGE_FILE = Parameter("OUTPUT", "training", "Save labels to", Output("GeoPackage (*.gpkg)"), advanced=False,
                      help="A GeoPackage to create or to continue. Not needed if the labels so far are one.")

JOBS = (
    Command(
        "classify", "Classify",
        "Makes a land-cover map from an image and a few labels. There is nothing to tune.\n"
        "It needs an image: one or more raster layers, or else a product as you downloaded it.\n"
        "It needs labels: a layer of polygons, lines or points with a field for the class. A scratch layer will "
        "do. Start with three or four small polygons a class, far apart.\n"
        "To improve the map, run “Suggest where to label”, answer its points, and add them under “More labels”.",
        (*_IMAGE, *_TRAINING, *_SCENE,
         Parameter("VALIDATION", "validation", "Validation labels", Features(),
                   help="Other labels, to score the map with. Pixels that were trained on are left out."),
         *_MAP, _UNFAMILIAR, *_ACCURACY, *_METHOD, *_RUNNING),
        needs=("", "training"),
    ),
    Command(
        "suggest", "Suggest where to label",
        "Finds the pixels whose labels would improve the map most.\n"
        "Give it the image and every label that you have, with the points that you answered before. "
        "With no labels, it says where to start.",
        (*_IMAGE, *_TRAINING, *_SCENE,
         Parameter("COUNT", "count", "Number of points", Number(whole=True, least=1, default=10), required=True),
         Parameter("WITHIN", "within", "Suggest only within", Features(polygons_only=True),
                   help="Where you can check, such as an accessible valley."),
         Parameter("OUTPUT", "output", "Suggested points", VectorOutput(by_default=True, style=styles.suggestions),
                   required=True),
         Parameter("PATCHES", "patches", "Suggested patches", VectorOutput(style=styles.suggestions),
                   help="The small even patch around each point, to answer in its place."),
         *_METHOD, *_RUNNING),
        needs=("",),
        next_step="Next: choose Raster > geomlr > Answer points, and click each point and then its class. Skip a point "
                  "if you cannot tell. Then run “Classify” with the points under “More labels”.",
    ),
    Command(
        "sample", "Draw check points",
        "Draws random points from each class of a map. Once you have given each its true class, “Assess accuracy” "
        "estimates the accuracy of the whole map and the true area of each class.",
        (_A_MAP,
         Parameter("COUNT", "count", "Number of points", Number(whole=True, least=1, default=300), required=True),
         Parameter("MIN_PER_CLASS", "min-per-class", "Fewest points a class", Number(whole=True),
                   help="If not set: 30, or half an equal share if that is less."),
         Parameter("OUTPUT", "output", "Check points", VectorOutput(by_default=True, style=styles.check_points),
                   required=True),
         _CLASSES, _SEED, *_RUNNING),
        next_step="Next: hide the map, choose Raster > geomlr > Answer points, and click each point and then its true "
                  "class. Then run “Assess accuracy” with the points as the reference.",
    ),
    Command(
        "assess", "Assess accuracy",
        "Measures a map's accuracy, and estimates its classes' true areas.\n"
        "The best reference is answered points from “Draw check points”. Never use labels that the map was made from.",
        (_A_MAP,
         replace(_LABELS, name="REFERENCE", flag="reference", label="Reference"),
         replace(_FIELD, kind=Field("REFERENCE")),
         Parameter("MORE_REFERENCE", "reference", "More reference layers", Layers(),
                   help="Further vector layers, or rasters of classes."),
         *_READING,
         Parameter("CLUSTER", "cluster", "Plot field", Field("REFERENCE"),
                   help="The field that the points of one plot share, if they were drawn in clusters."),
         Parameter("STRATA", "strata", "Map that the points were drawn from", Raster(),
                   help="Needed only if that is another map, and the points do not store their strata."),
         Parameter("CONFIDENCE", "confidence", "The map's confidence", Raster(),
                   help="Averaged for each feature of “Reference, right and wrong”."),
         _REPORT, *_ACCURACY, *_RUNNING),
        needs=("reference",),
    ),
    Command(
        "train", "Train a model",
        "Learns a model from an image and its labels, and saves it for “Apply a model”.",
        (*_IMAGE, *_TRAINING, *_SCENE,
         Parameter("OUTPUT", "output", "Model", Output(_JSON, by_default=True), required=True),
         *_METHOD, *_RUNNING),
        needs=("", "training"),
    ),
    Command(
        "predict", "Apply a model",
        "Makes a map with a model from “Train a model”. The image needs the bands and units that it was trained on.",
        (*_IMAGE,
         Parameter("MODEL", "model", "Model", File(_JSON), required=True),
         Parameter("NORMALIZE", "normalize", "Match the bands to the training image", Switch(),
                   help="For an image in other units or under other light, with a like mix of classes."),
         *_SCENE, *_MAP, _UNFAMILIAR, *_SPATIAL, *_RUNNING),
        needs=("",),
    ),
    Command(
        "segment", "Smooth class probabilities",
        "Turns any tool's class probabilities, percentages or votes into a smooth map. Give it one band a class.",
        (Parameter("INPUT", "", "Class probabilities", Layers(rasters_only=True), required=True),
         _CLASSES, *_MAP, *_SPATIAL, *_RUNNING),
    ),
    Command(
        "info", "Describe an image",
        "Says in the log what a job would see, without learning: the grid, the bands, the gaps and, if you give "
        "labels, their pixels by class.",
        (*_IMAGE, *_ALL_LABELS, *_SCENE, _BANDS, Parameter("JSON", "json", "Description as JSON", Output(_JSON)),
         *_RUNNING),
        needs=("",),
    ),
)

LABEL = Command(
    "label", "Label in the browser",
    "Opens a page on which the map improves with every click. It runs on this computer alone.\n"
    "It saves each label as you make it, in the GeoPackage named under “Save labels to”. Stop it in Raster > geomlr.",
    (*_IMAGE, PAGE_LABELS, _FIELD, *_READING, *_SCENE, PAGE_FILE, *_METHOD, *_RUNNING),
    needs=("",),
)
# fmt: on

COMMANDS = (*JOBS, LABEL)
