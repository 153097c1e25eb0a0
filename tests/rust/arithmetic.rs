//! A pocket calculator, to check written-out sums with.

pub fn evaluate(written: &str) -> f64 {
    let mut calculator = Calculator { rest: written };
    let value = calculator.sum();
    assert_eq!(calculator.rest, "", "in {written}");
    value
}

struct Calculator<'a> {
    rest: &'a str,
}

impl Calculator<'_> {
    fn takes(&mut self, sign: &str) -> bool {
        let after = self.rest.trim_start().strip_prefix(sign);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut value = if self.takes("−") { -self.product() } else { self.product() };
        loop {
            if self.takes("+") {
                value += self.product();
            } else if self.takes("−") {
                value -= self.product();
            } else {
                return value;
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.factor();
        loop {
            if self.takes("×") || self.rest.starts_with(" log₂") || self.rest.starts_with(" (") {
                value *= self.factor();
            } else if self.takes("/") || self.takes(":") {
                value /= self.factor();
            } else {
                return value;
            }
        }
    }

    fn factor(&mut self) -> f64 {
        let value = if self.takes("log₂") {
            self.factor().log2()
        } else if self.takes("(") {
            self.sum_up_to(")")
        } else if self.takes("[") {
            self.sum_up_to("]")
        } else if self.takes("⌈") {
            self.sum_up_to("⌉").ceil()
        } else {
            self.number()
        };
        if self.takes("²") {
            value * value
        } else if self.takes("%") {
            value / 100.0
        } else {
            value
        }
    }

    fn sum_up_to(&mut self, bracket: &str) -> f64 {
        let value = self.sum();
        assert!(self.takes(bracket), "{bracket} is missing before {}", self.rest);
        value
    }

    fn number(&mut self) -> f64 {
        let start = self.rest.trim_start();
        self.rest = start.trim_start_matches(|sign: char| sign.is_ascii_digit() || sign == '.');
        start[..start.len() - self.rest.len()].parse().unwrap()
    }
}
