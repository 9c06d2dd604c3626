package org.geomlr.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.engine.settings.Names;
import org.geomlr.formats.output.OutputSet;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.text.Json;

/** One JSON object a line, in ASCII, so that no character set has to be agreed on. */
final class JsonConsole implements Console {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final PrintWriter err;
    private final boolean quiet;
    private long lastShown = System.nanoTime() - PAUSE_NANOS;

    JsonConsole(PrintWriter err, boolean quiet) {
        this.err = err;
        this.quiet = quiet;
    }

    @Override
    public synchronized void progress(String task, double fraction) {
        long now = System.nanoTime();
        if (!quiet && now - lastShown >= PAUSE_NANOS) {
            lastShown = now;
            print(event("progress").with("task", task).with("fraction", Math.rint(1e3 * fraction) / 1e3));
        }
    }

    @Override
    public void notice(Notice notice) {
        print(Names.of(notice.level()), notice.message());
    }

    @Override
    public void page(String address, Path file) {
        print(event("page")
                .with("address", address)
                .with("file", file.toAbsolutePath().toString()));
    }

    @Override
    public void error(Message message) {
        print("error", message);
    }

    @Override
    public void result(String summary, List<Path> written, OutputSet outputs, Supplier<Legend> classes) {
        Map<String, Object> layers = new LinkedHashMap<>();
        written.forEach(file -> outputs.layerOf(file).ifPresent(layer -> layers.put(file.toString(), layer)));
        print(event("result")
                .with("summary", summary)
                .with("layers", new JsonObject(layers))
                .with("files", written.stream().map(Path::toString).toList())
                .with(
                        "classes",
                        classes.get().classes().stream()
                                .map(JsonConsole::describe)
                                .toList()));
    }

    private void print(String type, Message message) {
        print(event(type)
                .with("text", message.toString())
                .with(
                        "parts",
                        message.parts().stream().map(JsonConsole::describe).toList()));
    }

    private synchronized void print(JsonObject event) {
        err.println(Json.line(event));
        err.flush();
    }

    private static JsonObject event(String type) {
        return JsonObject.EMPTY.with("type", type);
    }

    private static JsonObject describe(Message.Part part) {
        if (part instanceof Message.Setting setting) {
            return JsonObject.EMPTY.with("setting", setting.name());
        }
        return part instanceof Message.Job job
                ? JsonObject.EMPTY.with("job", job.name())
                : JsonObject.EMPTY.with("text", ((Message.Text) part).text());
    }

    private static JsonObject describe(MapClass mapClass) {
        JsonObject named = JsonObject.EMPTY.with("code", mapClass.code()).with("name", mapClass.name());
        return mapClass.color() == MapClass.NO_COLOR ? named : named.with("color", mapClass.hex());
    }
}
