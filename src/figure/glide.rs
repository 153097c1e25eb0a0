//! The frames between two pictures. Edges are drawn from each frame's own positions,
//! so they cannot come loose from their nodes.

use std::collections::HashMap;

use super::{Camera, Id, Picture, Point, Rect, Size};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot {
    pub id: Id,
    pub at: Point,
    pub opacity: f64,
}

/// Where everything is at one instant.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    /// One for each mark of the picture.
    pub marks: Vec<Spot>,
    pub camera: Camera,
    pub work_area: Option<Rect>,
    pub headings: Vec<Point>,
    /// The id of the mark that the marker makes for, and where it is.
    pub marker: Option<(usize, Point)>,
}

impl Frame {
    pub fn at_rest(picture: &Picture, camera: Camera) -> Frame {
        Frame {
            marks: picture.marks.iter().map(|mark| Spot { id: mark.id, at: mark.at, opacity: 1.0 }).collect(),
            camera,
            work_area: picture.work_area,
            headings: picture.headings.iter().map(|heading| heading.at).collect(),
            marker: picture.marker.map(|index| (picture.marks[index].id, picture.marks[index].at)),
        }
    }

    /// The frame at `time`, from 0 to 1, on the way from this one to `picture`.
    pub fn towards(&self, picture: &Picture, camera: Camera, time: f64) -> Frame {
        let share = time * time * (3.0 - 2.0 * time);
        let before: HashMap<Id, Spot> = self.marks.iter().map(|spot| (spot.id, *spot)).collect();

        let mut frame = Frame::at_rest(picture, self.camera.towards(camera, share));
        for spot in &mut frame.marks {
            // A new node fades in where it belongs.
            let start = before.get(&spot.id).copied().unwrap_or(Spot { opacity: 0.0, ..*spot });
            spot.at = start.at.towards(spot.at, share);
            spot.opacity = start.opacity + (1.0 - start.opacity) * share;
        }
        if let Some((start, end)) = self.work_area.zip(frame.work_area.as_mut()) {
            let far = |rect: Rect| Point { x: rect.size.width, y: rect.size.height };
            let Point { x: width, y: height } = far(start).towards(far(*end), share);
            end.size = Size { width, height };
        }
        if self.headings.len() == frame.headings.len() {
            frame
                .headings
                .iter_mut()
                .zip(&self.headings)
                .for_each(|(end, start)| *end = start.towards(*end, share));
        }
        frame.marker = picture
            .marker
            .map(|index| (picture.marks[index].id, self.marker_at(picture, index, &frame, share)));
        frame
    }

    /// The marker runs along the edges: on from where it stood if that is above, and else from the root.
    fn marker_at(&self, picture: &Picture, target: usize, frame: &Frame, share: f64) -> Point {
        let stood_on = self.marker.and_then(|(id, _)| picture.index_of(id));
        let mut route: Vec<usize> = picture.climb(target).collect();
        match stood_on {
            Some(below) if picture.marks[below].edge.is_some_and(|edge| edge.parent == target) => {
                route = vec![target, below]
            }
            _ => route.truncate(
                route
                    .iter()
                    .position(|&index| Some(index) == stood_on)
                    .map_or(route.len(), |place| place + 1),
            ),
        }
        let edges_left = (route.len() - 1) as f64 * (1.0 - share);
        let at = |place: usize| frame.marks[route[place.min(route.len() - 1)]].at;
        at(edges_left as usize).towards(at(edges_left as usize + 1), edges_left.fract())
    }
}
