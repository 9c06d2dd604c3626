package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.geomlr.cli.Main;

/** {@code geomlr label} on a thread of this JVM, on a free port. */
final class RunningLabel implements AutoCloseable {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Thread thread;
    private final String address;

    RunningLabel(Object... words) {
        String[] args = Stream.concat(Stream.of("label", "--no-browser", "--port", 0), Arrays.stream(words))
                .map(Object::toString)
                .toArray(String[]::new);
        thread = new Thread(() -> Main.run(new PrintWriter(out), new PrintWriter(err), args));
        thread.start();
        Wait.until("the server has started", () -> out.toString().contains("Ctrl+C") || !thread.isAlive());
        assertThat(thread.isAlive()).as(err.toString()).isTrue();
        address = Client.addressIn(out.toString());
    }

    String address() {
        return address;
    }

    String err() {
        return err.toString();
    }

    Client client() {
        return new Client(address);
    }

    @Override
    public void close() {
        thread.interrupt();
        Wait.until("the server has stopped", () -> !thread.isAlive());
    }
}
