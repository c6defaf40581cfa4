/** Takes in what the ERP and the field send, so that neither overrules the other. */
@NullMarked
package dev.punctual.schedule.intake;

import org.jspecify.annotations.NullMarked;
