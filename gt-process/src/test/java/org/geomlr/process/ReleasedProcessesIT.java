package org.geomlr.process;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geomlr.testing.Releases;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.junit.jupiter.api.Test;

/** Requests that were written for a release's processes keep working. */
class ReleasedProcessesIT {
    @Test
    void noProcessInputOrOutputIsLost() throws IOException {
        ProcessFactory factory = Processors.createProcessFactory(new NameImpl("mlr", "Classify"));
        // GeoServer stores access rules under the factory's name.
        List<String> lines = new ArrayList<>(List.of(factory.getClass().getName()));
        for (Name process : factory.getNames()) {
            factory.getParameterInfo(process).values().forEach(input -> describe(process + " input ", input, lines));
            factory.getResultInfo(process, null)
                    .values()
                    .forEach(output -> lines.add(process + " output " + output.key + " " + output.type.getName()));
        }
        Releases.assertKept("processes.txt", lines);
    }

    private static void describe(String prefix, Parameter<?> input, List<String> lines) {
        String name = prefix + input.key;
        lines.add(name + " " + input.type.getName());
        if (input.minOccurs > 0) {
            lines.add(name + Releases.REQUIRED);
        }
        if (input.maxOccurs != 1) {
            lines.add(name + " repeated");
        }
        if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> choices) {
            choices.forEach(choice -> lines.add(name + "=" + choice));
        }
    }
}
