package org.geomlr.engine.message;

/** What one front calls the settings and jobs that a {@link Message} names. */
public interface Spelling {
    Spelling COMMAND_LINE = new Spelling() {
        @Override
        public String setting(String name) {
            return "--" + name;
        }

        @Override
        public String job(String name) {
            return "geomlr " + name;
        }
    };

    String setting(String name);

    String job(String name);
}
