//! A running `klauzula serve` or `klauzula desk`, and plain HTTP to it, with full control of the headers.

use std::{
    io::{BufRead, BufReader, Read, Write},
    net::TcpStream,
    process::{Child, Command, Stdio},
};

pub(crate) struct Server {
    child: Child,
    pub(crate) port: u16,
    /// A desk's key after a slash, or nothing.
    pub(crate) base: String,
}

pub(crate) struct Reply {
    pub(crate) status: u16,
    /// In lower case.
    pub(crate) head: String,
    pub(crate) body: Vec<u8>,
}

pub(crate) struct Connection {
    stream: BufReader<TcpStream>,
    port: u16,
}

impl Server {
    pub(crate) fn start(klauzula: Command) -> Self {
        Self::serve(klauzula, &[])
    }

    pub(crate) fn serve(klauzula: Command, options: &[&str]) -> Self {
        Self::run(klauzula, &[&["serve"], options].concat())
    }

    pub(crate) fn desk(klauzula: Command, file: &str) -> Self {
        Self::run(klauzula, &["desk", "--no-open", "--file", file])
    }

    fn run(mut klauzula: Command, arguments: &[&str]) -> Self {
        let mut child = klauzula
            .args(arguments)
            .args(["--port", "0"])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut line = String::new();
        BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        let place = line.trim_end().rsplit(':').next().unwrap();
        let (port, path) = place.split_at(place.find('/').unwrap());
        Self { child, port: port.parse().unwrap(), base: path.trim_end_matches('/').to_owned() }
    }

    pub(crate) fn connect(&self) -> Connection {
        let stream = TcpStream::connect(("127.0.0.1", self.port)).unwrap();
        stream.set_nodelay(true).unwrap();
        Connection { stream: BufReader::new(stream), port: self.port }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

impl Connection {
    /// `request` is a method and a path. Each of `headers` ends with CRLF, and a `Host` there replaces the right one.
    pub(crate) fn send(&mut self, request: &str, headers: &str, body: &[u8]) -> Reply {
        let host = if headers.contains("Host:") { String::new() } else { format!("Host: 127.0.0.1:{}\r\n", self.port) };
        let head = format!("{request} HTTP/1.1\r\n{host}{headers}Content-Length: {}\r\n\r\n", body.len());
        // The server may answer, and close, before a body that is too large has been sent.
        let _ = self.stream.get_mut().write_all(&[head.as_bytes(), body].concat());
        let lines = self.stream.by_ref().lines().map(Result::unwrap).take_while(|line| !line.is_empty());
        let head = lines.collect::<Vec<_>>().join("\n").to_lowercase();
        let length = head.lines().find_map(|line| line.strip_prefix("content-length: ")).unwrap();
        let mut body = vec![0; length.parse().unwrap()];
        self.stream.read_exact(&mut body).unwrap();
        Reply { status: head[9..12].parse().unwrap(), head, body }
    }
}
