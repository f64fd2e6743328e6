package com.example.orchard.frost;

/// Burns oil to keep the frost off.
public class SmudgePot {
    public void light() {}
}
