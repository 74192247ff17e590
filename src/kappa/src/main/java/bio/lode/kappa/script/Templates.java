package bio.lode.kappa.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import bio.lode.kappa.internal.Layout;
import io.quarkus.qute.Engine;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** Lays out a script with the templates of {@code kappa-templates/}. */
final class Templates {
    private static final List<String> PARTS =
            List.of("agents", "rates", "rules", "initial-conditions", "observables", "omissions");

    private static final Engine ENGINE = Engine.builder()
            .addDefaults()
            .addValueResolver(new ReflectionValueResolver())
            .removeStandaloneLines(true)
            .useAsyncTimeout(false)
            .build();

    private static final Template SCRIPT = parse("script");

    static {
        PARTS.forEach(part -> ENGINE.putTemplate(part, parse(part)));
    }

    private Templates() {}

    private static Template parse(String name) {
        String resource = "/bio/lode/kappa-templates/" + name + ".ka";
        try (InputStream file = requireNonNull(Templates.class.getResourceAsStream(resource), resource)) {
            return ENGINE.parse(new String(file.readAllBytes(), UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static String render(Layout layout) {
        return SCRIPT.data("script", layout).render();
    }
}
