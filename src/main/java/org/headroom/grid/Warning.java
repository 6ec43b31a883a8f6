package org.headroom.grid;

/**
 * Something that did not stop the answer but that its reader should know.
 *
 * @param code Stable name of the kind of warning, for programs.
 * @param detail What happened and what to do about it, for people.
 */
public record Warning(String code, String detail) {}
