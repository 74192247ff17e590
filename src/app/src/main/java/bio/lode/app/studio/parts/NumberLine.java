package bio.lode.app.studio.parts;

import bio.lode.app.Refusal;
import bio.lode.engine.text.internal.Typed;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Locale;
import java.util.function.Function;

/** A number as people type it. The browser's own number field would silently drop the comma of 0,5. */
public final class NumberLine extends TextField {
    public NumberLine(String label) {
        super(label);
        setManualValidation(true);
    }

    public NumberLine(String label, long value) {
        this(label);
        setValue(Long.toString(value));
    }

    public long whole(long least, long most) {
        long number = read(Typed::whole);
        if (number < least || number > most) {
            throw new Refusal(String.format(Locale.ENGLISH, "give a whole number from %,d to %,d", least, most));
        }
        return number;
    }

    public double positive() {
        double number = read(Typed::decimal);
        if (number <= 0) {
            throw new Refusal("give a number above 0");
        }
        return number;
    }

    private <T> T read(Function<String, T> reader) {
        try {
            return reader.apply(getValue());
        } catch (NumberFormatException noNumber) {
            throw new Refusal(String.valueOf(noNumber.getMessage()), noNumber);
        }
    }
}
