package org.geomlr.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkConf;
import org.geomlr.testing.Releases;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;

/** Scripts that were written for a release's Spark job keep working. */
class ReleasedFlagsTest {
    @Test
    void noFlagIsLost() throws IOException {
        List<String> lines = new ArrayList<>(List.of(SparkPredict.class.getName()));
        for (OptionSpec option :
                SparkPredict.command(new SparkConf(false)).getCommandSpec().options()) {
            for (String name : option.names()) {
                lines.add("predict " + name + (option.arity().min() == 0 ? "" : " VALUE"));
                if (option.required()) {
                    lines.add("predict " + name + Releases.REQUIRED);
                }
            }
        }
        Releases.assertKept("spark-flags.txt", lines);
    }
}
