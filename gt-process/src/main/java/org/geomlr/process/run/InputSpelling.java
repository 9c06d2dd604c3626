package org.geomlr.process.run;

import java.util.Map;
import org.geomlr.engine.message.Spelling;

/** Settings as the inputs of processes, and jobs as processes. */
public final class InputSpelling implements Spelling {
    public static final InputSpelling INSTANCE = new InputSpelling();

    /** The inputs whose keys are not their settings' names in camel case. */
    private static final Map<String, String> RENAMED = Map.of("no-cloud-mask", "cloudMask");

    private InputSpelling() {}

    /** The key of the input for a setting. */
    public static String key(String setting) {
        String[] words = setting.split("-", -1);
        StringBuilder key = new StringBuilder(words[0]);
        for (int i = 1; i < words.length; i++) {
            key.append(Wording.capitalised(words[i]));
        }
        return RENAMED.getOrDefault(setting, key.toString());
    }

    @Override
    public String setting(String name) {
        return "the input " + key(name);
    }

    @Override
    public String job(String name) {
        return "mlr:" + Wording.capitalised(name);
    }
}
