package org.geomlr.formats.product;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Progress;
import org.geomlr.engine.Workers;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.RasterOpener;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.text.Json;
import org.geomlr.geo.text.Words;

/** Opens a STAC item, or a collection of items as a search returns it. */
public final class Stac {
    /** Opening an item is mostly waiting for its server. */
    private static final int AT_ONCE = 6;

    private Stac() {}

    /** Whether a file that starts with these bytes is a JSON object. */
    public static boolean startsWith(byte[] head) {
        return new String(head, StandardCharsets.UTF_8).matches("(?s)\uFEFF?\\s*\\{\\s*\".*");
    }

    public static List<ImageSource> open(Location file, RasterOpener opener, Context context) throws IOException {
        JsonNode root = parse(file);
        List<JsonNode> items =
                root.get("features").isPresent() ? root.get("features").items() : List.of(root);
        if (root.get("type").text().matches("Catalog|Collection")) {
            throw new InputException(file.name() + " is a whole STAC catalogue or collection. Search it for a place and"
                    + " a time, and give the result, or one of its items.");
        }
        if (items.isEmpty()) {
            throw new InputException(file.name() + " lists no items. Search a wider area or a longer time.");
        }
        if (!items.stream().allMatch(item -> item.get("assets").isPresent())) {
            throw new InputException(
                    file.name() + " is JSON, but not a STAC item: it has no assets. Name an image or a product.");
        }
        if (root.get("links").items().stream()
                        .anyMatch(link -> link.get("rel").text().equals("next"))
                && items.size()
                        != root.get("numberMatched")
                                .or(root.get("context").get("matched"))
                                .number(-1)) {
            context.warn(file.name() + " is one page of a search, and only its " + Words.count(items.size(), "item")
                    + " are used. If there are more, raise the search's limit.");
        }
        return new Workers(AT_ONCE, Progress.NONE).map("Opening items", items.size(), i -> {
            try {
                return new StacItem(file, items.get(i), opener, context).open();
            } catch (IOException e) {
                throw Faults.unreadable(file.name(), e);
            }
        });
    }

    private static JsonNode parse(Location file) throws IOException {
        String text = file.text();
        try {
            return new JsonNode(Json.read(text));
        } catch (InputException e) {
            throw new InputException(file.name() + " cannot be read: " + e.getMessage() + ". Download it again.", e);
        }
    }
}
