package org.geomlr.process.run;

import org.geomlr.engine.message.Spelling;

/** Settings as the inputs of processes, and jobs as processes. */
public final class InputSpelling implements Spelling {
    public static final InputSpelling INSTANCE = new InputSpelling();

    private InputSpelling() {}

    /** The key of the input for a setting: its name in camel case. */
    public static String key(String setting) {
        String[] words = setting.split("-", -1);
        StringBuilder key = new StringBuilder(words[0]);
        for (int i = 1; i < words.length; i++) {
            key.append(Wording.capitalised(words[i]));
        }
        return key.toString();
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
