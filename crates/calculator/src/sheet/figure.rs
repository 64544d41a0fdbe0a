//! A figure: a value together with the step that it comes from. Only the sheet can make one.

use klauzula_values::{Argument, Money};

use crate::outcome::{Operand, Value};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Figure<T = Money> {
    step: usize,
    value: T,
}

impl<T: Copy> Figure<T> {
    pub(super) fn new(step: usize, value: T) -> Self {
        Self { step, value }
    }

    pub(crate) fn step(self) -> usize {
        self.step
    }

    pub(crate) fn value(self) -> T {
        self.value
    }
}

impl Figure {
    pub(crate) fn is_positive(self) -> bool {
        self.value > Money::ZERO
    }
}

impl Figure<Value> {
    pub(crate) fn amount(self) -> Option<Figure> {
        Some(Figure { step: self.step, value: self.value.money()? })
    }
}

impl From<Figure> for Figure<Value> {
    fn from(figure: Figure) -> Self {
        Self { step: figure.step, value: Value::Money(figure.value) }
    }
}

impl<T> From<Figure<T>> for Operand {
    fn from(figure: Figure<T>) -> Self {
        Self::Step(figure.step)
    }
}

impl<T: Into<Argument>> From<Figure<T>> for Argument {
    fn from(figure: Figure<T>) -> Self {
        figure.value.into()
    }
}
