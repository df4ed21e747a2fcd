/** The tabs that GraphiQL opens with. Each runs as it is. */
export const examples = [
  `# Requests run as the user who is signed in to the console in this window.
# An Authorization header under "Headers" takes precedence.
query Documents {
  viewer {
    name
  }
  documents(first: 10) {
    nodes {
      id
      title
      viewerCan
      currentVersion {
        number
        signingStatus
        signingProgress {
          signed
          required
          percent
        }
      }
    }
  }
}
`,
  `# Run this, then change or sign something in another window.
subscription LiveEvents {
  events {
    type
    occurredAt
    actor {
      name
    }
    document {
      title
    }
  }
}
`,
  `query WaitingForMe {
  pendingSignatures {
    nodes {
      id
      document {
        title
      }
      file {
        checksum
      }
      signingRequest {
        consentText
        deadline
      }
    }
  }
}
`,
  `# A proof can be checked without the server.
query Proofs {
  organization {
    verifierKey
  }
  signatures(first: 1) {
    nodes {
      signerName
      verification {
        isValid
      }
      proof {
        record
        hashes
        checkpoint
      }
    }
  }
}
`,
  `# PUT the bytes to the URL, then pass uploadId to createDocument.
mutation StartUpload {
  createUpload(input: { fileName: "minutes.pdf" }) {
    uploadId
    url
  }
}
`,
];
