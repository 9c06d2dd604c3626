package org.geomlr.cli.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.geomlr.engine.message.Message;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.output.OutputSet;
import org.geomlr.geo.legend.Legend;

/** What a command writes to standard error, for a person or for a program. Any thread may call it. */
interface Console {
    /** Called often; the console decides how much of it to show. */
    void progress(String task, double fraction);

    void notice(Notice notice);

    /** The labelling page is up, and saves to this file. */
    default void page(String address, Path file) {}

    /** The last call of a run that failed. */
    void error(Message message);

    /** The last call of a run that succeeded. */
    void result(String summary, List<Path> written, OutputSet outputs, Supplier<Legend> classes);
}
