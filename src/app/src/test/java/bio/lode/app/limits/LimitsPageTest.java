package bio.lode.app.limits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class LimitsPageTest {
    private static final List<String> CLASSES = new ArrayList<>();

    @BeforeAll
    static void listTheClasses() throws IOException {
        for (String module : List.of("src/engine", "src/corpus", "src/kappa", "src/app", "importers")) {
            try (Stream<Path> files = Files.walk(Samples.ROOT.resolve(module).resolve("src"))) {
                files.map(file -> file.toString().replaceAll("[/\\\\]", "."))
                        .filter(name -> name.endsWith(".java") && name.contains("bio.lode."))
                        .forEach(name -> CLASSES.add(
                                name.substring(name.lastIndexOf("bio.lode."), name.length() - ".java".length())));
            }
        }
    }

    @Test
    void eachFigureIsTheCodes() throws ReflectiveOperationException {
        SoftAssertions rows = new SoftAssertions();
        for (LimitsPage.Limit limit : LimitsPage.LIMITS.values()) {
            rows.assertThat(valuesOf(limit.constant().split("\\.")))
                    .as(limit.constant())
                    .containsExactly(limit.figure());
        }
        rows.assertAll();
    }

    @Test
    void eachLimitIsExceededInASmallHeap() throws ClassNotFoundException {
        List<String> tried =
                new ArrayList<>(Excess.all().stream().map(Excess::limit).toList());
        for (String name : CLASSES) {
            if (name.matches("bio\\.lode\\.app\\..*Limits(Test|IT)")) {
                Stream.of(Class.forName(name).getDeclaredMethods())
                        .flatMap(test -> Stream.ofNullable(test.getAnnotation(Exceeds.class)))
                        .forEach(exceeds -> tried.addAll(List.of(exceeds.value())));
            }
        }

        assertThat(LimitsPage.LIMITS.keySet()).hasSizeGreaterThan(50).isSubsetOf(tried);
    }

    @Test
    void mavenGivesThoseTestsASmallHeap() throws XPathExpressionException {
        assertThat(smallHeapSetting("argLine").split(" ")).containsAll(LimitsIT.SMALL_HEAP);
        assertThat(smallHeapSetting("includes/include")).isEqualTo("**/*LimitsTest.java");
    }

    private static String smallHeapSetting(String name) throws XPathExpressionException {
        String path = "//execution/configuration[groups='" + Exceeds.TAG + "']/" + name;
        String pom = Samples.text(Samples.ROOT.resolve("src/app/pom.xml")).replaceFirst(" xmlns=\"[^\"]*\"", "");
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, new InputSource(new StringReader(pom)));
    }

    /** The path is a class's simple name, a constant and perhaps a field of that. A time is in seconds. */
    private static List<Long> valuesOf(String[] path) throws ReflectiveOperationException {
        List<Long> values = new ArrayList<>();
        for (String name : classesCalled(path[0])) {
            if (LimitsPageTest.class.getResource("/" + name.replace('.', '/') + ".class") == null) {
                continue; // A test's helper in another module.
            }
            for (Field constant : Class.forName(name).getDeclaredFields()) {
                if (constant.getName().equals(path[1])) {
                    Object value = read(constant, null);
                    value = path.length > 2 ? read(value.getClass().getDeclaredField(path[2]), value) : value;
                    values.add(value instanceof Duration time ? time.toSeconds() : ((Number) value).longValue());
                }
            }
        }
        return values;
    }

    private static Object read(Field field, Object owner) throws IllegalAccessException {
        field.setAccessible(true);
        return field.get(owner);
    }

    private static List<String> classesCalled(String simpleName) {
        return CLASSES.stream().filter(name -> name.endsWith("." + simpleName)).toList();
    }
}
