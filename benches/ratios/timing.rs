//! Timing two pieces of work against each other.

use std::time::{Duration, Instant};

/// Many short rounds, so that some fall where nothing else is using the core.
const ROUND_LENGTH: Duration = Duration::from_millis(1);
const COMPARISON_LENGTH: Duration = Duration::from_millis(700);
const LEAST_ROUNDS: usize = 5;

/// One pass over `items` inputs.
pub struct Work<'a> {
    items: usize,
    pass: Box<dyn FnMut() + 'a>,
}

impl<'a> Work<'a> {
    pub fn new(items: usize, pass: impl FnMut() + 'a) -> Self {
        Self { items, pass: Box::new(pass) }
    }

    /// Calls `function` on each input in turn, and stores the results.
    pub fn each<A: Copy, B: 'a>(inputs: &'a [A], function: impl Fn(A) -> B + 'a) -> Self {
        let mut outputs: Vec<B> = inputs.iter().map(|&input| function(input)).collect();
        Self::new(inputs.len(), move || crate::angles::each(inputs, &mut outputs, &function))
    }

    fn nanoseconds_per_item(&mut self) -> f64 {
        let (start, mut items) = (Instant::now(), 0);
        while start.elapsed() < ROUND_LENGTH {
            (self.pass)();
            items += self.items;
        }
        start.elapsed().as_secs_f64() * 1e9 / items as f64
    }
}

pub fn heading(title: &str) {
    println!("\n| {title} | ns | peer | its ns | ratio, best | ratio, median |");
    println!("|---|--:|---|--:|--:|--:|");
}

/// Times the two in alternating rounds. Prints the best time of each, and how many times faster
/// `ours` is by best times and by medians.
pub fn compare(name: &str, mut ours: Work, peer_name: &str, mut peer: Work) {
    let (start, mut our_times, mut peer_times) = (Instant::now(), Vec::new(), Vec::new());
    while start.elapsed() < COMPARISON_LENGTH || our_times.len() < LEAST_ROUNDS {
        our_times.push(ours.nanoseconds_per_item());
        peer_times.push(peer.nanoseconds_per_item());
    }
    our_times.sort_by(f64::total_cmp);
    peer_times.sort_by(f64::total_cmp);
    let [best, median] = [0, our_times.len() / 2].map(|rank| peer_times[rank] / our_times[rank]);
    let (our_time, peer_time) = (our_times[0], peer_times[0]);
    println!("| {name} | {our_time:.2} | {peer_name} | {peer_time:.2} | {best:.2} | {median:.2} |");
}
