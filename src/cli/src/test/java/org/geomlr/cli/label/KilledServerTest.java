package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.geomlr.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KilledServerTest {
    @TempDir
    Path folder;

    @Test
    void losesNoConfirmedLabel() throws IOException, InterruptedException {
        Path image = Stripes.write(folder, Stripes.utm(60, 30));
        Path labels = folder.resolve("labels.gpkg");
        Process server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "label",
                        "--no-browser",
                        image.toString(),
                        "-t",
                        labels.toString(),
                        "--port",
                        "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        AtomicInteger confirmed = new AtomicInteger();
        try {
            Client client = new Client(
                    Client.addressIn(server.inputReader(StandardCharsets.UTF_8).readLine()));
            client.edit("add-class", "name", "water");
            CompletableFuture<Void> clicks = CompletableFuture.runAsync(() -> {
                for (int i = 0; ; i = confirmed.incrementAndGet()) {
                    client.edit("point", "code", 1, "x", i % 60, "y", 1 + i / 60);
                }
            });
            Wait.until("labels are being saved", () -> confirmed.get() >= 10 || clicks.isDone());
            server.destroyForcibly().waitFor();
            assertThatThrownBy(clicks::join).hasCauseInstanceOf(IOException.class);
        } finally {
            server.destroyForcibly();
        }

        // The label that was on its way may have been saved without being confirmed.
        try (RunningLabel again = new RunningLabel(image, "-t", labels)) {
            assertThat(again.client().classes())
                    .singleElement()
                    .isIn("water " + confirmed, "water " + (confirmed.get() + 1));
        }
    }
}
