package org.geomlr.geo.model;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import org.geomlr.engine.Internal;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.Version;

/**
 * Where a model came from. The platform is kept because floating-point library results differ a little between them.
 *
 * @param settings the learning options that repeat the run, by their command-line names
 */
@Internal
public record Provenance(
        String version, String created, String platform, String image, String labels, Map<String, String> settings) {
    public static Provenance now(String image, String labels, Map<String, String> settings) {
        String platform = "Java " + Runtime.version() + ", " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch");
        return new Provenance(
                Version.current(),
                Instant.ofEpochSecond(Instant.now().getEpochSecond()).toString(),
                platform,
                image,
                labels,
                settings);
    }

    static Provenance of(JsonObject json) {
        JsonObject stored = json.child("settings");
        Map<String, String> settings = new LinkedHashMap<>();
        stored.values().keySet().forEach(key -> settings.put(key, stored.text(key)));
        return new Provenance(
                json.text("geomlr"),
                json.text("created"),
                json.text("platform"),
                json.text("image"),
                json.text("labels"),
                settings);
    }

    JsonObject json() {
        return JsonObject.EMPTY
                .with("geomlr", version)
                .with("created", created)
                .with("platform", platform)
                .with("image", image)
                .with("labels", labels)
                .with("settings", new JsonObject(new LinkedHashMap<>(settings)));
    }
}
