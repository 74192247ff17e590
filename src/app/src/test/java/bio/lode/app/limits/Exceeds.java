package bio.lode.app.limits;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * A test that goes past limits of docs/limits.md. It belongs in {@link LimitsIT}, whose server has a small heap, or in
 * a class named {@code *LimitsTest}, which Maven runs in one.
 */
@Test
@Tag(Exceeds.TAG)
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Exceeds {
    String TAG = "small-heap";

    /** The constants, as the page names them. */
    String[] value();
}
