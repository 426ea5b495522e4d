/** Finds the equations of an application, a module layer, a class loader or a folder of plug-ins. */
package dev.frobenius.discovery;
