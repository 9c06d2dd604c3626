package org.geomlr.engine.message;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Whole sentences in which settings and jobs stay data, so that each front can spell them its own way. */
public record Message(List<Part> parts) {
    /** A piece of a message. */
    public sealed interface Part {}

    /** Words that read the same in every front. */
    public record Text(String text) implements Part {}

    /** A setting, by its long flag without the dashes. */
    public record Setting(String name) implements Part {}

    /** A job, by the name of its command. */
    public record Job(String name) implements Part {}

    public Message {
        parts = List.copyOf(parts);
    }

    /** Joins parts, other messages, and the text of anything else. */
    public static Message of(Object... pieces) {
        List<Part> parts = new ArrayList<>();
        for (Object piece : pieces) {
            if (piece instanceof Message message) {
                parts.addAll(message.parts);
            } else {
                parts.add(piece instanceof Part part ? part : new Text(String.valueOf(piece)));
            }
        }
        return new Message(parts);
    }

    public static Setting setting(String name) {
        return new Setting(name);
    }

    public static Job job(String name) {
        return new Job(name);
    }

    public String spell(Spelling spelling) {
        return parts.stream().map(part -> spell(part, spelling)).collect(Collectors.joining());
    }

    private static String spell(Part part, Spelling spelling) {
        if (part instanceof Setting setting) {
            return spelling.setting(setting.name());
        }
        return part instanceof Job job ? spelling.job(job.name()) : ((Text) part).text();
    }

    /** As the command line spells it. */
    @Override
    public String toString() {
        return spell(Spelling.COMMAND_LINE);
    }
}
