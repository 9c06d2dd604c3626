package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomlr.engine.json.JsonObject;
import org.geomlr.geo.text.Json;
import org.junit.jupiter.api.Assumptions;

/** Headless Chromium, through the few WebDriver commands that the tests need. */
final class Chromium implements AutoCloseable {
    static final String ENTER = "\uE007";
    static final String ESCAPE = "\uE00C";
    static final String DELETE = "\uE017";

    private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--window-size=1280,900",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

    private final Process driver;
    private String session = "";

    private Chromium(Process driver) {
        this.driver = driver;
    }

    /** Skips the test if Chromium or its driver is not on the PATH. */
    static Chromium start(Path folder) throws IOException {
        Optional<Path> browser = find("chromium", "chromium-browser", "google-chrome");
        Optional<Path> driver = find("chromedriver");
        Assumptions.assumeTrue(browser.isPresent() && driver.isPresent(), "Chromium or chromedriver is not installed");
        Path log = folder.resolve("chromedriver.log");
        Chromium chromium = new Chromium(new ProcessBuilder(driver.get().toString(), "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start());
        try {
            chromium.connect(browser.get(), log);
            return chromium;
        } catch (RuntimeException | AssertionError failure) {
            chromium.close();
            throw failure;
        }
    }

    void open(String address) {
        command("/url", Http.object("url", address));
    }

    void reload() {
        command("/refresh", JsonObject.EMPTY);
    }

    /** The value of a JavaScript expression, as text. In it, {@code $} finds an element by its selector. */
    String value(String expression) {
        String script = "const $ = (selector) => document.querySelector(selector); return String(" + expression + ")";
        return command("/execute/sync", Http.object("script", script, "args", List.of()))
                .text("value");
    }

    void await(String condition) {
        try {
            Wait.until(condition, () -> value("Boolean(" + condition + ")").equals("true"));
        } catch (AssertionError late) {
            throw new AssertionError(late.getMessage() + "\nThe page says:\n" + value("document.body.innerText"), late);
        }
    }

    void type(String keys) {
        act(
                "key",
                keys.chars()
                        .mapToObj(Character::toString)
                        .flatMap(key ->
                                Stream.of("keyDown", "keyUp").map(type -> Http.object("type", type, "value", key)))
                        .toList());
    }

    /** Clicks at shares of an element's width and height. */
    void click(String selector, double across, double down) {
        String box = "$('" + selector + "').getBoundingClientRect()";
        long x = Long.parseLong(value("Math.round(" + box + ".left + " + across + " * " + box + ".width)"));
        long y = Long.parseLong(value("Math.round(" + box + ".top + " + down + " * " + box + ".height)"));
        act(
                "pointer",
                List.of(
                        Http.object("type", "pointerMove", "x", x, "y", y, "duration", 0),
                        Http.object("type", "pointerDown", "button", 0),
                        Http.object("type", "pointerUp", "button", 0)));
    }

    @Override
    public void close() {
        try {
            if (!session.isEmpty()) {
                Http.send("DELETE", session, "");
            }
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
    }

    private void connect(Path browser, Path log) {
        Wait.until("chromedriver has started", () -> STARTED.matcher(read(log)).find() || !driver.isAlive());
        Matcher port = STARTED.matcher(read(log));
        assertThat(port.find()).as(read(log)).isTrue();
        List<String> flags = new ArrayList<>(FLAGS);
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox"); // Chromium does not start as root with its sandbox.
        }
        JsonObject options =
                Http.object("goog:chromeOptions", Http.object("binary", browser.toString(), "args", flags));
        String sessions = "http://127.0.0.1:" + port.group(1) + "/session";
        String request = Json.write(Http.object("capabilities", Http.object("alwaysMatch", options)));
        session = sessions + "/"
                + Http.ok(Http.send("POST", sessions, request)).child("value").text("sessionId");
    }

    private void act(String device, List<JsonObject> steps) {
        command(
                "/actions",
                Http.object("actions", List.of(Http.object("type", device, "id", device, "actions", steps))));
    }

    private JsonObject command(String path, JsonObject body) {
        return Http.ok(Http.send("POST", session + path, Json.write(body)));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<Path> find(String... names) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
