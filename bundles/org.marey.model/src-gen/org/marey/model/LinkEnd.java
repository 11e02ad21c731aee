/**
 */
package org.marey.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Link End</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One of the two trains of a link.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.LinkEnd#getService <em>Service</em>}</li>
 *   <li>{@link org.marey.model.LinkEnd#getNumber <em>Number</em>}</li>
 *   <li>{@link org.marey.model.LinkEnd#getStation <em>Station</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getLinkEnd()
 * @model
 * @generated
 */
public interface LinkEnd extends EObject {
	/**
	 * Returns the value of the '<em><b>Service</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Service</em>' reference.
	 * @see #setService(Service)
	 * @see org.marey.model.MareyPackage#getLinkEnd_Service()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Service getService();

	/**
	 * Sets the value of the '{@link org.marey.model.LinkEnd#getService <em>Service</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Service</em>' reference.
	 * @see #getService()
	 * @generated
	 */
	void setService(Service value);

	/**
	 * Returns the value of the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Which train of a series, from 1; 0 for a single train.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Number</em>' attribute.
	 * @see #setNumber(int)
	 * @see org.marey.model.MareyPackage#getLinkEnd_Number()
	 * @model
	 * @generated
	 */
	int getNumber();

	/**
	 * Sets the value of the '{@link org.marey.model.LinkEnd#getNumber <em>Number</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Number</em>' attribute.
	 * @see #getNumber()
	 * @generated
	 */
	void setNumber(int value);

	/**
	 * Returns the value of the '<em><b>Station</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Stands for the first call of the train at a station of this name. A turn ignores it. An interval with none at either end holds at every call.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Station</em>' reference.
	 * @see #setStation(Station)
	 * @see org.marey.model.MareyPackage#getLinkEnd_Station()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Station getStation();

	/**
	 * Sets the value of the '{@link org.marey.model.LinkEnd#getStation <em>Station</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Station</em>' reference.
	 * @see #getStation()
	 * @generated
	 */
	void setStation(Station value);

} // LinkEnd
