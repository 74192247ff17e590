package bio.lode.app;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** Gives all Quarkus tests of a run one new home, with an awkward name. Each test uses corpus names of its own. */
@QuarkusTestResource(TemporaryHome.class)
public class TemporaryHome implements QuarkusTestResourceLifecycleManager {
    private Path parent;

    @Override
    public Map<String, String> start() {
        try {
            parent = Files.createTempDirectory("lode");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Map.of(Home.PROPERTY, new Home(parent.resolve("a b?c=d#e%20f${g}")).uri());
    }

    @Override
    public void stop() {
        try (Stream<Path> paths = Files.walk(parent)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
