package org.headroom.grid;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A list of records that a sheet holds in numbered columns, such as {@code upToMw1, price1, upToMw2, price2}. JSON keeps it a list. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Numbered {
    /** The most entries. */
    int value();
}
