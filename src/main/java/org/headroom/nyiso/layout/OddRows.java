package org.headroom.nyiso.layout;
/**
 * Rows of one file that were left out, or that needed interpreting, for one reason.
 *
 * @param reason A stable name for the reason, for programs.
 * @param rows How many rows. A row can count under several reasons.
 * @param stored Whether the rows were stored.
 * @param detail What is odd about the rows and what was done, for people.
 * @param example The first such row.
 */
public record OddRows(String reason, int rows, boolean stored, String detail, String example) {}
